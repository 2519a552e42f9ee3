/** How a request is refused: as an error page, or as a problem document. */
@NullMarked
package org.unitutor.web.error;

import org.jspecify.annotations.NullMarked;
