"""The calculations on the model. Their kernels see plain arrays in N and mm."""
