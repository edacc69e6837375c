pinhole_test(view Pinhole::View Pinhole::GLU)
