/** The files that instructors bring: problem sets and rosters, as Windows, Excel and Word save them. */
@NullMarked
package org.unitutor.exercise.file;

import org.jspecify.annotations.NullMarked;
