/** When interventions are active, and what they do today. Every engine reads the same Effect. */
@NullMarked
package org.sirsim.intervention.internal;

import org.jspecify.annotations.NullMarked;
