/** What every request passes through: security headers, and the limits on rate and size. */
@NullMarked
package org.unitutor.web.filter;

import org.jspecify.annotations.NullMarked;
