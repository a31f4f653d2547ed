using Steading.Bench.Files;

namespace Steading.Tests.Files;

public sealed class SpellingTests
{
    [Theory]
    [InlineData("2017-03-25 19:05")]
    [InlineData("2017-03-25T19:05:00.000Z")]
    [InlineData("2017-03-25 19:05:00 +0530")]
    [InlineData("2017/3/25 19:05")]
    [InlineData("25.03.2017 19:05")]
    [InlineData("25.3.17, 19.05")]
    [InlineData("25/03/2017 19:05")]
    [InlineData("3/25/2017 7:05:00 PM")]
    [InlineData("25-Mar-17 19:05")]
    [InlineData("25. März 2017 19:05 Uhr")]
    [InlineData("25 марта 2017 19:05")]
    [InlineData("Saturday, March 25, 2017 7:05 p.m.")]
    [InlineData("20170325:1905")]
    public void The_usual_spellings_of_a_date_give_the_same_time(string text)
    {
        Assert.True(DateSpelling.TryParse(text, DateSpelling.OrderShownBy([text])!.Value, out Stamp stamp));
        Assert.Equal(new DateTime(2017, 3, 25, 19, 5, 0), stamp.Clock);
    }

    [Theory]
    [InlineData("2017-02-29 10:00")]
    [InlineData("2017-03-25 24:01")]
    [InlineData("2017-03-25 10:60")]
    [InlineData("25 Foo 2017")]
    [InlineData("13/13/2017")]
    public void An_impossible_date_is_none(string text) => Assert.False(DateSpelling.IsDate(text));

    [Theory]
    [InlineData("04/05/2017 04/05/2017", null)]
    [InlineData("04.05.2017", "Dmy")]
    [InlineData("05/05/2017", "Dmy")]
    [InlineData("04/05/2017 05/05/2017", "Dmy")]
    [InlineData("04/05/2017 04/06/2017", "Mdy")]
    [InlineData("04/05/2017 04/13/2017", "Mdy")]
    public void Day_and_month_are_told_apart_only_by_evidence(string dates, string? order) =>
        Assert.Equal(order, DateSpelling.OrderShownBy(dates.Split(' '))?.ToString());

    [Theory]
    [InlineData("6:30", 6.5)]
    [InlineData("06.30", 6.5)]
    [InlineData("0630", 6.5)]
    [InlineData("6", 6.0)]
    [InlineData("12:30 AM", 0.5)]
    [InlineData("12pm", 12.0)]
    [InlineData("24:00:00", 24.0)]
    [InlineData("25:00", null)]
    [InlineData("13 pm", null)]
    [InlineData("6.5", null)]
    public void A_time_of_day_is_read_as_people_write_it(string text, double? hours) =>
        Assert.Equal(hours, ClockTime.TryParse(text, out TimeSpan time) ? time.TotalHours : null);

    [Theory]
    [InlineData("tank.mxa_c", "tank.max_c")]
    [InlineData("Tank-Max", "tank.max_c")]
    [InlineData("setpoint", "substrate.setpoint_c")]
    [InlineData("colour", null)]
    public void The_nearest_word_is_offered_only_for_a_likely_slip(string typed, string? nearest) =>
        Assert.Equal(nearest, Spelling.Nearest(typed, ["tank.min_c", "tank.max_c", "substrate.setpoint_c"]));
}
