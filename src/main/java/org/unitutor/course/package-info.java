/** Courses and their members. The packages below it write sets, take them, and report on the results. */
@NullMarked
package org.unitutor.course;

import org.jspecify.annotations.NullMarked;
