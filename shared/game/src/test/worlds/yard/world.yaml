name: Test Yard
start: yard:gate
