/** Formulas and messages as plain text, HTML and JSON values, with no Spring. */
@NullMarked
package org.unitutor.render;

import org.jspecify.annotations.NullMarked;
