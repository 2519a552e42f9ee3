/** What every template can use. */
@NullMarked
package org.unitutor.web.view;

import org.jspecify.annotations.NullMarked;
