/** How a question or a derivation is put on a page, in practice and in courses alike. */
@NullMarked
package org.unitutor.asking;

import org.jspecify.annotations.NullMarked;
