/** Resolving keys: a ScenarioBuilder collects them, and its model checks them into a CheckedScenario. */
@NullMarked
package org.sirsim.scenario.internal;

import org.jspecify.annotations.NullMarked;
