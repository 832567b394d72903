/** Lockdown, quarantine and vaccination, which act in every model alike. */
@NullMarked
package org.sirsim.intervention;

import org.jspecify.annotations.NullMarked;
