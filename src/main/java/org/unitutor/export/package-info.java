/** Traces and problem sheets as documents: LaTeX, Markdown and SVG. */
@NullMarked
package org.unitutor.export;

import org.jspecify.annotations.NullMarked;
