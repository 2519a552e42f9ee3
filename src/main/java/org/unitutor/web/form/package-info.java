/** Reads and checks the fields of forms and JSON requests. */
@NullMarked
package org.unitutor.web.form;

import org.jspecify.annotations.NullMarked;
