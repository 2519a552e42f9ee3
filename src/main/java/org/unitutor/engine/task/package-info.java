/** What a method is, and the two usual kinds: one that finds an mgu, and one that searches for a set of unifiers. */
@NullMarked
package org.unitutor.engine.task;

import org.jspecify.annotations.NullMarked;
