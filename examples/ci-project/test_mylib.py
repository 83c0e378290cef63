from mylib import ncx2_cdf


def test_accuracy(accuracy):
    verdicts = accuracy.check(ncx2_cdf, "ncx2", "cdf", cases="everyday")
    assert verdicts["wrong"] == 0


def test_speed(speed_ratio):
    assert 0 < speed_ratio(ncx2_cdf, 10.0, 4.0, 6.0) < 1
