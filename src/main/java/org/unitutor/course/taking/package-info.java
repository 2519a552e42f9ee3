/** Taking a set: the pages and routes that put questions to a student and take their answers. */
@NullMarked
package org.unitutor.course.taking;

import org.jspecify.annotations.NullMarked;
