testthat::test_check("biflow")
