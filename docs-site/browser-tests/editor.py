"""Works an example's editor as a reader does."""

from playwright.sync_api import Page, expect


class Editor:
    """The first example on the page at `url`, or the last."""

    def __init__(self, page: Page, url: str, *, last: bool = False) -> None:
        page.goto(url)
        self.page = page
        self.box = page.locator(".play").nth(-1 if last else 0)
        self.text = self.box.get_by_role("textbox")
        self.status = self.box.get_by_role("status")
        self.output = self.box.get_by_label("Output")

    def write(self, code: str) -> None:
        self.text.click()
        self.page.keyboard.press("ControlOrMeta+a")
        self.page.keyboard.insert_text(code)

    def press(self, button: str) -> None:
        self.box.get_by_role("button", name=button).click()

    def wait(self) -> None:
        expect(self.box).not_to_have_attribute("data-state", "working")

    def run(self, code: str) -> None:
        self.write(code)
        self.press("Run")
        self.wait()

    def notes(self, kind: str = "value") -> list[tuple[int, str]]:
        """Each note with the number of the editor's line on which it stands."""
        return [
            (number, text)
            for number, line in enumerate(self.box.locator(".cm-line").all(), start=1)
            for text in line.locator(f".play-note--{kind}").all_text_contents()
        ]
