//! C's arithmetic on integers of 64 bits, signed and unsigned.

#[derive(Clone, Copy)]
pub struct Integer {
    /// `None` is an undefined result, which is no error where `&&`, `||` or `?` passes over it.
    pub value: Option<i128>,
    pub unsigned: bool,
}

impl Integer {
    /// An unsigned value wraps around. A signed one that does not fit is undefined.
    pub fn new(value: Option<i128>, unsigned: bool) -> Self {
        let value = match unsigned {
            true => value.map(|value| (value as u64).into()),
            false => value.filter(|&value| i64::try_from(value).is_ok()),
        };
        Self { value, unsigned }
    }

    fn truth(value: Option<bool>) -> Self {
        Self::new(value.map(i128::from), false)
    }

    fn is_true(self) -> Option<bool> {
        self.value.map(|value| value != 0)
    }

    pub fn unary(self, operator: char) -> Self {
        match operator {
            '-' => Self::new(self.value.map(|value| -value), self.unsigned),
            '~' => Self::new(self.value.map(|value| !value), self.unsigned),
            '!' => Self::truth(self.is_true().map(|value| !value)),
            _ => self,
        }
    }

    pub fn binary(self, operator: &str, right: Self) -> Self {
        // If one operand is unsigned, both are. That is why `-1 < 0U` is false.
        let unsigned = self.unsigned || right.unsigned;
        let both =
            Self::new(self.value, unsigned).value.zip(Self::new(right.value, unsigned).value);
        let compare =
            |holds: fn(&i128, &i128) -> bool| Self::truth(both.map(|(a, b)| holds(&a, &b)));
        let compute = |apply: fn(i128, i128) -> Option<i128>| {
            Self::new(both.and_then(|(a, b)| apply(a, b)), unsigned)
        };
        let shift = |apply: fn(i128, i128) -> i128| {
            let count = right.value.filter(|count| (0..64).contains(count));
            Self::new(self.value.zip(count).map(|(a, count)| apply(a, count)), self.unsigned)
        };
        match operator {
            "||" => Self::truth(self.is_true().and_then(|left| Some(left || right.is_true()?))),
            "&&" => Self::truth(self.is_true().and_then(|left| Some(left && right.is_true()?))),
            "==" => compare(i128::eq),
            "!=" => compare(i128::ne),
            "<=" => compare(i128::le),
            ">=" => compare(i128::ge),
            "<" => compare(i128::lt),
            ">" => compare(i128::gt),
            "<<" => shift(|a, count| a << count),
            ">>" => shift(|a, count| a >> count),
            "|" => compute(|a, b| Some(a | b)),
            "^" => compute(|a, b| Some(a ^ b)),
            "&" => compute(|a, b| Some(a & b)),
            "+" => compute(i128::checked_add),
            "-" => compute(i128::checked_sub),
            "*" => compute(|a, b| Some(a.wrapping_mul(b))),
            "/" => compute(i128::checked_div),
            _ => compute(i128::checked_rem),
        }
    }

    /// `self ? yes : no`
    pub fn choose(self, yes: Self, no: Self) -> Self {
        let chosen = self.is_true().and_then(|holds| if holds { yes.value } else { no.value });
        Self::new(chosen, yes.unsigned || no.unsigned)
    }
}
