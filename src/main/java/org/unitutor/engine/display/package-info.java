/** What the engine says, free of any medium: formulas and sentences that write themselves to a pen. */
@NullMarked
package org.unitutor.engine.display;

import org.jspecify.annotations.NullMarked;
