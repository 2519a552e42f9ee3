/** Writing, checking and publishing problem sets. */
@NullMarked
package org.unitutor.course.authoring;

import org.jspecify.annotations.NullMarked;
