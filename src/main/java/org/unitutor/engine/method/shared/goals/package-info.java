/** The rules, tables and student moves that all searches over goals share. */
@NullMarked
package org.unitutor.engine.method.shared.goals;

import org.jspecify.annotations.NullMarked;
