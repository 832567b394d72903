/** The contract that a model implements: a Model reads keys into a Plan, which starts an Engine for each run. */
@NullMarked
package org.sirsim.internal.model;

import org.jspecify.annotations.NullMarked;
