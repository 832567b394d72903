/** The form of a scenario's keys and interventions. */
@NullMarked
package org.sirsim.viewer.internal.form;

import org.jspecify.annotations.NullMarked;
