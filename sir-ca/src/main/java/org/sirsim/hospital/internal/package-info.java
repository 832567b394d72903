/** The hospital model's file, its day and its report. All its arithmetic is exact. */
@NullMarked
package org.sirsim.hospital.internal;

import org.jspecify.annotations.NullMarked;
