package org.sirsim.internal.explain;

import org.sirsim.disease.internal.CheckedFlow;
import org.sirsim.formula.internal.Formula;

/**
 * A way in which one vaccination or transfer moves people.
 *
 * @param name what stands for it in the equations
 * @param law the people that it moves in a day, or among individuals each one's chance of being moved
 * @param when its days, its time of day and its groups, in words
 */
record InterventionFlow(String name, CheckedFlow flow, Formula law, String when) {}
