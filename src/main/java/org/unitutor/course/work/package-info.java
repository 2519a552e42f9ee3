/** Students' stored work, the scores that follow from it, and when they may be shown. */
@NullMarked
package org.unitutor.course.work;

import org.jspecify.annotations.NullMarked;
