/** The disease as the engines read it: numbered compartments, and flows between them. */
@NullMarked
package org.sirsim.disease.internal;

import org.jspecify.annotations.NullMarked;
