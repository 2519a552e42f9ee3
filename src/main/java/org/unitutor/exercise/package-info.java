/** Questions of every kind, behind one interface, and the files that they are written in. */
@NullMarked
package org.unitutor.exercise;

import org.jspecify.annotations.NullMarked;
