//! Trimming, searching and splitting by sets of ASCII signs.
//!
//! The standard library's generic versions are compiled anew for each call, which adds tens of
//! kilobytes to the download. These exist once.

const WHITE_SPACE: &str = " \t\n";

/// How many bytes at the start of the input decide its form.
const HEAD_BYTES: usize = 1 << 18;

pub trait Text {
    /// Enough of the start to tell the form.
    fn head(&self) -> &str;

    fn without_leading(&self, signs: &str) -> &str;

    fn without_trailing(&self, signs: &str) -> &str;

    /// The text before the first of the signs, and the text after it if there is one.
    fn cut(&self, signs: &str) -> (&str, Option<&str>);

    fn parts(&self, signs: &'static str) -> Parts<'_>;

    /// The parts that are not empty.
    fn words(&self, signs: &'static str) -> Parts<'_> {
        Parts { skips_empty: true, ..self.parts(signs) }
    }

    #[inline(never)]
    fn without_outer(&self, signs: &str) -> &str {
        self.without_leading(signs).without_trailing(signs)
    }

    fn trimmed(&self) -> &str {
        self.without_outer(WHITE_SPACE)
    }

    fn unindented(&self) -> &str {
        self.without_leading(WHITE_SPACE)
    }

    fn is_blank(&self) -> bool {
        self.unindented().is_empty()
    }

    fn has_any(&self, signs: &str) -> bool {
        self.cut(signs).1.is_some()
    }

    fn has_only(&self, signs: &str) -> bool {
        self.without_leading(signs).is_empty()
    }

    fn has_digit(&self) -> bool {
        self.has_any("0123456789")
    }

    fn starts_with_any(&self, signs: &str) -> bool;
}

impl Text for str {
    fn head(&self) -> &str {
        let text = self.unindented();
        (0..=HEAD_BYTES).rev().find_map(|end| text.get(..end.min(text.len()))).unwrap_or(text)
    }

    #[inline(never)]
    fn without_leading(&self, signs: &str) -> &str {
        &self[self.bytes().take_while(among(signs)).count()..]
    }

    #[inline(never)]
    fn without_trailing(&self, signs: &str) -> &str {
        &self[..self.len() - self.bytes().rev().take_while(among(signs)).count()]
    }

    #[inline(never)]
    fn cut(&self, signs: &str) -> (&str, Option<&str>) {
        let found = match *signs.as_bytes() {
            [only] => self.find(char::from(only)),
            _ => self.as_bytes().iter().position(among(signs)),
        };
        found.map_or((self, None), |at| (&self[..at], Some(&self[at + 1..])))
    }

    fn parts(&self, signs: &'static str) -> Parts<'_> {
        Parts { rest: Some(self), signs, skips_empty: false }
    }

    #[inline(never)]
    fn starts_with_any(&self, signs: &str) -> bool {
        self.as_bytes().first().is_some_and(among(signs))
    }
}

#[derive(Clone)]
pub struct Parts<'a> {
    rest: Option<&'a str>,
    signs: &'static str,
    skips_empty: bool,
}

impl<'a> Iterator for Parts<'a> {
    type Item = &'a str;

    #[inline(never)]
    fn next(&mut self) -> Option<&'a str> {
        let mut part = self.rest?;
        if self.skips_empty {
            part = part.without_leading(self.signs);
        }
        (part, self.rest) = part.cut(self.signs);
        (!self.skips_empty || !part.is_empty()).then_some(part)
    }
}

fn among(signs: &str) -> impl Fn(&u8) -> bool {
    let mut set = [0_u64; 4];
    signs.bytes().for_each(|sign| set[usize::from(sign / 64)] |= 1 << (sign % 64));
    move |&byte| set[usize::from(byte / 64)] >> (byte % 64) & 1 == 1
}
