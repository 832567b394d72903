/** Formulas: arithmetic that a user writes. It is parsed, and interpreted; no text of it is ever compiled or loaded as code. */
@NullMarked
package org.sirsim.formula.internal;

import org.jspecify.annotations.NullMarked;
