package studio.apml.server.review;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.server.account.Caller;

@Controller
class InboxPage {
    private final Inbox inbox;

    InboxPage(Inbox inbox) {
        this.inbox = inbox;
    }

    @GetMapping("/inbox")
    ModelAndView page(Caller caller) {
        return new ModelAndView("review/inbox").addObject("items", inbox.of(caller));
    }
}
