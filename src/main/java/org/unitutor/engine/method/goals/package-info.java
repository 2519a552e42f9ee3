/** The rules, tables and student moves that all searches over goals share. */
@NullMarked
package org.unitutor.engine.method.goals;

import org.jspecify.annotations.NullMarked;
