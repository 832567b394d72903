/** Groups of people in the equations: ages, risk groups or regions. */
@NullMarked
package org.sirsim.groups;

import org.jspecify.annotations.NullMarked;
