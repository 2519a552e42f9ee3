/** What instructors learn from the work, and how they adjust its scores. */
@NullMarked
package org.unitutor.course.results;

import org.jspecify.annotations.NullMarked;
