/** Applying, composing and comparing. Whatever reads text here throws {@code Unreadable} if it cannot. */
@NullMarked
package org.unitutor.engine.workbench;

import org.jspecify.annotations.NullMarked;
