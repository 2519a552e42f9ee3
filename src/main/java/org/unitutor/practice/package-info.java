/** The pages on which students practise without an account. */
@NullMarked
package org.unitutor.practice;

import org.jspecify.annotations.NullMarked;
