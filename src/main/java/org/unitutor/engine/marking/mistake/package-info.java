/** Finds the typical mistake that explains what a student wrote. */
@NullMarked
package org.unitutor.engine.marking.mistake;

import org.jspecify.annotations.NullMarked;
