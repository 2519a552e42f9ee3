/** How a question or a derivation is put on a page, in practice and in courses alike. */
@NullMarked
package org.unitutor.web.question;

import org.jspecify.annotations.NullMarked;
