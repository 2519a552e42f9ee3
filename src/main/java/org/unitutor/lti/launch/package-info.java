/** Login, launch and deep linking, and course pages inside a platform's frame. */
@NullMarked
package org.unitutor.lti.launch;

import org.jspecify.annotations.NullMarked;
