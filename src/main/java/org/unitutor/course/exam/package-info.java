/** What an exam adds to a set: starting it, closing the solver, and releasing the marks. */
@NullMarked
package org.unitutor.course.exam;

import org.jspecify.annotations.NullMarked;
