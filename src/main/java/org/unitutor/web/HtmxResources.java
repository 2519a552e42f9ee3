package org.unitutor.web;

import org.springframework.http.CacheControl;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.webjars.WebJarVersionLocator;

/** Serves htmx at an address without its version. Spring's resource chain would too, but it slows every page. */
@Component
class HtmxResources implements WebMvcConfigurer {
    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        registry.addResourceHandler("/webjars/htmx.org/dist/**")
                .addResourceLocations("classpath:" + new WebJarVersionLocator().fullPath("htmx.org", "dist/"))
                .setCacheControl(CacheControl.noCache());
    }
}
