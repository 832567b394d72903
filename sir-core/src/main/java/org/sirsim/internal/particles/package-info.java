/** Many runs of a scenario that go forward together and can be copied, as a particle filter needs them. */
@NullMarked
package org.sirsim.internal.particles;

import org.jspecify.annotations.NullMarked;
