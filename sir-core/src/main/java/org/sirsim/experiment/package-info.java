/** Many runs of a scenario: ensembles, sweeps and comparisons. Threads never change their results. */
@NullMarked
package org.sirsim.experiment;

import org.jspecify.annotations.NullMarked;
