/** Taking a set: each student's questions, submissions and scores. */
@NullMarked
package org.unitutor.course.taking;

import org.jspecify.annotations.NullMarked;
