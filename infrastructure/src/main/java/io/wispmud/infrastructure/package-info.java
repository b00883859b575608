/**
 * The CDK app. It knows the rest of the project only as built artifacts and the names of their
 * handlers and variables.
 */
@NullMarked
package io.wispmud.infrastructure;

import org.jspecify.annotations.NullMarked;
