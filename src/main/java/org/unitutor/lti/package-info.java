/** LTI 1.3. {@code platform} knows the other side and our keys, {@code launch} lets people in, and {@code scores} sends their scores back. */
@NullMarked
package org.unitutor.lti;

import org.jspecify.annotations.NullMarked;
