package studio.apml.server.web;

import java.util.List;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;

/** One page of a list. Pages count from 1. */
public record Paged<T>(List<T> items, int page, int size, int pages, long total) {
    private static final int LARGEST_SIZE = 200;
    private static final int LAST_PAGE = 1_000_000;

    public static Pageable request(int page, int size) {
        if (page < 1 || page > LAST_PAGE || size < 1 || size > LARGEST_SIZE) {
            throw Refusal.badRequest(
                    "bad-parameter",
                    "Pages count from 1 to " + LAST_PAGE + ", and their size is from 1 to " + LARGEST_SIZE + ".");
        }
        return PageRequest.of(page - 1, size);
    }

    public static <T> Paged<T> of(Page<T> page) {
        return new Paged<>(
                page.getContent(), page.getNumber() + 1, page.getSize(), page.getTotalPages(), page.getTotalElements());
    }
}
