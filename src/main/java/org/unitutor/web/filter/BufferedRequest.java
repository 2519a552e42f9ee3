package org.unitutor.web.filter;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.ByteArrayInputStream;

/** A request that did not state its length, and whose body has been read to find it. */
final class BufferedRequest extends HttpServletRequestWrapper {
    private final int length;
    private final ByteArrayInputStream body;

    BufferedRequest(HttpServletRequest request, byte[] content) {
        super(request);
        length = content.length;
        body = new ByteArrayInputStream(content);
    }

    @Override
    public long getContentLengthLong() {
        return length;
    }

    @Override
    public ServletInputStream getInputStream() {
        return new ServletInputStream() {
            @Override
            public int read() {
                return body.read();
            }

            @Override
            public int read(byte[] into, int offset, int count) {
                return body.read(into, offset, count);
            }

            @Override
            public boolean isFinished() {
                return body.available() == 0;
            }

            @Override
            public boolean isReady() {
                return true;
            }

            @Override
            public void setReadListener(ReadListener listener) {
                throw new IllegalStateException("The request is not asynchronous");
            }
        };
    }
}
