#1
Ticking~
2 c 100
*~
%echo% The kiln ticks.
~
$~
