pinhole_test(images)
